CREATE SCHEMA "organisation";
--> statement-breakpoint
CREATE TABLE "organisation"."settings" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"time_zone" text NOT NULL,
	"currency" text NOT NULL,
	"sign_up_open" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);


CALL kernel.announce_changes('organisation.settings', 'id');
