CREATE TABLE "mail"."bounces" (
	"id" uuid PRIMARY KEY NOT NULL,
	"address" text NOT NULL,
	"count" integer NOT NULL,
	"last_error" text NOT NULL,
	"last_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "bounces_address_unique" UNIQUE("address")
);
--> statement-breakpoint
CREATE TABLE "mail"."paces" (
	"id" text PRIMARY KEY NOT NULL,
	"next_at" timestamp (3) with time zone NOT NULL,
	"busy_until" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "mail"."servers" (
	"id" text PRIMARY KEY NOT NULL,
	"host" text NOT NULL,
	"port" integer NOT NULL,
	"security" text NOT NULL,
	"username" text,
	"sealed_password" text,
	"sender" text NOT NULL,
	"per_hour" integer,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
DROP INDEX "mail"."messages_due";--> statement-breakpoint
ALTER TABLE "mail"."messages" ADD COLUMN "bulk" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "messages_in_turn" ON "mail"."messages" USING btree ("bulk","due_at","id") WHERE "mail"."messages"."state" in ('waiting', 'sending');