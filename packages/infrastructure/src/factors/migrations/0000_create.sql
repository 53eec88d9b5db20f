CREATE SCHEMA "factors";
--> statement-breakpoint
CREATE TABLE "factors"."challenges" (
	"id" text PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"person_id" uuid,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "factors"."factors" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"label" text NOT NULL,
	"key_id" text,
	"material" text NOT NULL,
	"counter" bigint NOT NULL,
	"failures" integer NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "factors_one_key" UNIQUE("key_id")
);
--> statement-breakpoint
CREATE TABLE "factors"."recovery_codes" (
	"id" text PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL
);
--> statement-breakpoint
CREATE TABLE "factors"."requirements" (
	"id" text PRIMARY KEY NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX "challenges_by_person" ON "factors"."challenges" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "factors_by_person" ON "factors"."factors" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "recovery_codes_by_person" ON "factors"."recovery_codes" USING btree ("person_id");
CALL kernel.announce_changes('factors.requirements', 'id');
