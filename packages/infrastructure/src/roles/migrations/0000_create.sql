CREATE SCHEMA "roles";
--> statement-breakpoint
CREATE TABLE "roles"."assignments" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"role" text NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX "assignments_by_person" ON "roles"."assignments" USING btree ("person_id");

CALL kernel.announce_changes('roles.assignments', 'id');

ALTER TABLE roles.assignments ADD CONSTRAINT assignments_no_overlap
  EXCLUDE USING gist (person_id WITH =, role WITH =, tstzrange(starts_at, ends_at) WITH &&);
