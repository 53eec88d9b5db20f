CREATE SCHEMA "people";
--> statement-breakpoint
CREATE TABLE "people"."addresses" (
	"address" text PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL
);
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
	"language" text NOT NULL,
	"other_emails" text[] NOT NULL,
	"notification_email" text,
	"audiences" jsonb NOT NULL,
	"picture_id" uuid,
	"status" text NOT NULL,
	"suspension_reason" text,
	"admission" text NOT NULL,
	"erasure_due_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "people"."portraits" (
	"id" uuid PRIMARY KEY NOT NULL,
	"content" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "people"."staff_views" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "people"."staff_views_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"person_id" uuid NOT NULL,
	"viewer_id" uuid NOT NULL,
	"at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "people"."addresses" ADD CONSTRAINT "addresses_person_id_people_id_fk" FOREIGN KEY ("person_id") REFERENCES "people"."people"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "people"."portraits" ADD CONSTRAINT "portraits_id_people_id_fk" FOREIGN KEY ("id") REFERENCES "people"."people"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "addresses_by_person" ON "people"."addresses" USING btree ("person_id");--> statement-breakpoint
CREATE UNIQUE INDEX "people_one_email" ON "people"."people" USING btree (lower("email" collate "C")) WHERE "people"."people"."deleted_at" is null;--> statement-breakpoint
CREATE INDEX "people_by_other_email" ON "people"."people" USING gin ("other_emails");--> statement-breakpoint
CREATE INDEX "staff_views_by_person" ON "people"."staff_views" USING btree ("person_id","at");

CALL kernel.announce_changes('people.people', 'id');

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON people.staff_views
  FOR EACH STATEMENT EXECUTE FUNCTION kernel.refuse_change();
