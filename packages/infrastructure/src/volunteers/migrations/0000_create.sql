CREATE SCHEMA "volunteers";
--> statement-breakpoint
CREATE TABLE "volunteers"."experiences" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"held_on" date NOT NULL,
	"event" text NOT NULL,
	"description" text
);
--> statement-breakpoint
CREATE TABLE "volunteers"."holdings" (
	"id" uuid PRIMARY KEY NOT NULL,
	"qualification_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"expires_on" date,
	"confirmed_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "volunteers"."profiles" (
	"person_id" uuid PRIMARY KEY NOT NULL,
	"skills" text,
	"preferences" text,
	"tags" jsonb NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "volunteers"."qualifications" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"needs_confirmation" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "volunteers"."holdings" ADD CONSTRAINT "holdings_qualification_id_qualifications_id_fk" FOREIGN KEY ("qualification_id") REFERENCES "volunteers"."qualifications"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "experiences_by_person" ON "volunteers"."experiences" USING btree ("person_id","held_on");--> statement-breakpoint
CREATE UNIQUE INDEX "holdings_once" ON "volunteers"."holdings" USING btree ("person_id","qualification_id");--> statement-breakpoint
CREATE INDEX "holdings_by_qualification" ON "volunteers"."holdings" USING btree ("qualification_id","expires_on","id");--> statement-breakpoint
CREATE UNIQUE INDEX "qualifications_by_name" ON "volunteers"."qualifications" USING btree (kernel.fold("name"));

CALL kernel.announce_changes('volunteers.qualifications', 'id');
