CREATE SCHEMA "campaigns";
--> statement-breakpoint
CREATE TABLE "campaigns"."campaigns" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"state" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "campaigns"."codes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"campaign_id" uuid NOT NULL,
	"value" text NOT NULL,
	"person_id" uuid,
	"message_id" uuid,
	"granted_at" timestamp (3) with time zone,
	"sent_at" timestamp (3) with time zone,
	"redeemed_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "codes_once" UNIQUE("campaign_id","value"),
	CONSTRAINT "codes_one_a_person" UNIQUE("person_id","campaign_id")
);
--> statement-breakpoint
ALTER TABLE "campaigns"."codes" ADD CONSTRAINT "codes_campaign_id_campaigns_id_fk" FOREIGN KEY ("campaign_id") REFERENCES "campaigns"."campaigns"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "codes_by_message" ON "campaigns"."codes" USING btree ("message_id");