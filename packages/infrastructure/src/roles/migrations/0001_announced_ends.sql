CREATE TABLE "roles"."announced_ends" (
	"id" uuid PRIMARY KEY NOT NULL,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "roles"."announced_ends" ADD CONSTRAINT "announced_ends_id_assignments_id_fk" FOREIGN KEY ("id") REFERENCES "roles"."assignments"("id") ON DELETE no action ON UPDATE no action;