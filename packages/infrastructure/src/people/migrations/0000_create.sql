CREATE SCHEMA "people";
--> statement-breakpoint
CREATE TABLE "people"."people" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"phone" text,
	"city" text,
	"languages" text[] NOT NULL,
	"birthday" text,
	"bio" text,
	"status" text NOT NULL,
	"suspension_reason" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "people_one_email" ON "people"."people" USING btree (lower("email" collate "C")) WHERE "people"."people"."deleted_at" is null;

CALL kernel.announce_changes('people.people', 'id');
