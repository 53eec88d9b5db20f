CREATE SCHEMA "features";
--> statement-breakpoint
CREATE TABLE "features"."choices" (
	"name" text PRIMARY KEY NOT NULL,
	"is_on" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);


CALL kernel.announce_changes('features.choices', 'name');
