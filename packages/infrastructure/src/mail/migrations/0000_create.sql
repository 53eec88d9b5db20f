CREATE SCHEMA "mail";
--> statement-breakpoint
CREATE TABLE "mail"."messages" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid,
	"address" text NOT NULL,
	"language" text NOT NULL,
	"subject" jsonb NOT NULL,
	"content" jsonb,
	"state" text NOT NULL,
	"attempts" integer NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"last_error" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "mail"."settings" (
	"id" text PRIMARY KEY NOT NULL,
	"paused" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX "messages_due" ON "mail"."messages" USING btree ("due_at") WHERE "mail"."messages"."state" in ('waiting', 'sending');--> statement-breakpoint
CREATE INDEX "messages_by_age" ON "mail"."messages" USING btree ("created_at","id");--> statement-breakpoint
CREATE INDEX "messages_by_person" ON "mail"."messages" USING btree ("person_id");