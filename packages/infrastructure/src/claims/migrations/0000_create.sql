CREATE SCHEMA "claims";
--> statement-breakpoint
CREATE TABLE "claims"."claims" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"title" text NOT NULL,
	"category_id" uuid,
	"currency" text NOT NULL,
	"lines" jsonb NOT NULL,
	"state" text NOT NULL,
	"payee" jsonb,
	"cap" bigint,
	"rejection" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"submitted_at" timestamp (3) with time zone,
	"paid_on" date,
	"entry_id" uuid,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "claims"."receipts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"type" text NOT NULL,
	"content" text NOT NULL
);
--> statement-breakpoint
CREATE INDEX "claims_by_person" ON "claims"."claims" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "claims_by_category" ON "claims"."claims" USING btree ("category_id");--> statement-breakpoint
CREATE INDEX "claims_by_age" ON "claims"."claims" USING btree ("created_at","id");