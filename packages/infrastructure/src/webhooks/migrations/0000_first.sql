CREATE SCHEMA "webhooks";
--> statement-breakpoint
CREATE TABLE "webhooks"."deliveries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"receiver_id" uuid NOT NULL,
	"type" text NOT NULL,
	"record_id" text NOT NULL,
	"occurred_at" timestamp (3) with time zone NOT NULL,
	"state" text NOT NULL,
	"attempts" integer NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL,
	"answer" jsonb,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks"."receivers" (
	"id" uuid PRIMARY KEY NOT NULL,
	"url" text NOT NULL,
	"kinds" jsonb NOT NULL,
	"sealed_secret" text NOT NULL,
	"paused" boolean NOT NULL,
	"rests_until" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX "deliveries_by_webhook" ON "webhooks"."deliveries" USING btree ("receiver_id","occurred_at","id");--> statement-breakpoint
CREATE INDEX "deliveries_not_arrived" ON "webhooks"."deliveries" USING btree ("receiver_id","state","due_at","id") WHERE "webhooks"."deliveries"."state" <> 'delivered';