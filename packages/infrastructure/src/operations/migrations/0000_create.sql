CREATE SCHEMA "operations";
--> statement-breakpoint
CREATE TABLE "operations"."alarms" (
	"id" text PRIMARY KEY NOT NULL,
	"since" timestamp (3) with time zone NOT NULL
);
