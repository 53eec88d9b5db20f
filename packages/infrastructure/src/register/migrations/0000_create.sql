CREATE SCHEMA "register";
--> statement-breakpoint
CREATE TABLE "register"."entries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"member_number" text,
	"joined_on" date,
	"street" text,
	"postal_code" text,
	"country" text,
	"tags" jsonb NOT NULL,
	"contacts" jsonb NOT NULL,
	"field_values" jsonb NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "register"."fields" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"choices" jsonb NOT NULL,
	"audience" text NOT NULL,
	"required" boolean NOT NULL,
	"searchable" boolean NOT NULL,
	"member_editable" boolean NOT NULL,
	"listed" boolean NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "register"."notes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"author_id" uuid,
	"text" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX "entries_one_number" ON "register"."entries" USING btree (kernel.fold("member_number"));--> statement-breakpoint
CREATE UNIQUE INDEX "fields_one_name" ON "register"."fields" USING btree (kernel.fold("name"));--> statement-breakpoint
CREATE INDEX "notes_by_person" ON "register"."notes" USING btree ("person_id");
--> statement-breakpoint
CALL kernel.announce_changes('register.fields', 'id');
--> statement-breakpoint
CALL kernel.announce_changes('register.entries', 'id');
