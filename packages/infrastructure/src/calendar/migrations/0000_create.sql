CREATE SCHEMA "calendar";
--> statement-breakpoint
CREATE TABLE "calendar"."answers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"occurrence_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"state" text NOT NULL,
	"guests" integer NOT NULL,
	"turn" integer NOT NULL,
	"attended" boolean,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "calendar"."entries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid,
	"title" text NOT NULL,
	"description" text,
	"location" text,
	"starts_on" date NOT NULL,
	"start_time" text,
	"ends_on" date,
	"end_time" text,
	"time_zone" text NOT NULL,
	"repeat" text NOT NULL,
	"repeat_every" integer NOT NULL,
	"last_on" date,
	"capacity" integer,
	"guests_each" integer NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "calendar"."occurrences" (
	"id" uuid PRIMARY KEY NOT NULL,
	"entry_id" uuid NOT NULL,
	"original_on" date NOT NULL,
	"all_day" boolean NOT NULL,
	"starts_on" date NOT NULL,
	"ends_on" date NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone NOT NULL,
	"moved" boolean NOT NULL,
	"cancelled" boolean NOT NULL,
	"reminded" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "calendar"."answers" ADD CONSTRAINT "answers_occurrence_id_occurrences_id_fk" FOREIGN KEY ("occurrence_id") REFERENCES "calendar"."occurrences"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "calendar"."occurrences" ADD CONSTRAINT "occurrences_entry_id_entries_id_fk" FOREIGN KEY ("entry_id") REFERENCES "calendar"."entries"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "answers_once" ON "calendar"."answers" USING btree ("occurrence_id","person_id");--> statement-breakpoint
CREATE INDEX "answers_by_person" ON "calendar"."answers" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "entries_by_team" ON "calendar"."entries" USING btree ("team_id");--> statement-breakpoint
CREATE UNIQUE INDEX "occurrences_once" ON "calendar"."occurrences" USING btree ("entry_id","original_on");--> statement-breakpoint
CREATE INDEX "occurrences_by_start" ON "calendar"."occurrences" USING btree ("starts_at","id");