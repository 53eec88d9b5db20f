CREATE SCHEMA "teampages";
--> statement-breakpoint
CREATE TABLE "teampages"."pages" (
	"team_id" uuid PRIMARY KEY NOT NULL,
	"body" text NOT NULL,
	"buttons" jsonb NOT NULL,
	"resources" jsonb NOT NULL,
	"is_public" boolean NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
