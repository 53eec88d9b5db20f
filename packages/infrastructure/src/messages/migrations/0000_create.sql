CREATE SCHEMA "messages";
--> statement-breakpoint
CREATE TABLE "messages"."deliveries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"mailing_id" uuid NOT NULL,
	"person_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"outcome" text NOT NULL,
	"in_inbox" boolean NOT NULL,
	"letter_id" uuid
);
--> statement-breakpoint
CREATE TABLE "messages"."mailings" (
	"id" uuid PRIMARY KEY NOT NULL,
	"author_id" uuid NOT NULL,
	"audience" text NOT NULL,
	"target_id" uuid,
	"person_ids" jsonb NOT NULL,
	"category" text NOT NULL,
	"subject" text NOT NULL,
	"body" text NOT NULL,
	"state" text NOT NULL,
	"send_at" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "messages"."deliveries" ADD CONSTRAINT "deliveries_mailing_id_mailings_id_fk" FOREIGN KEY ("mailing_id") REFERENCES "messages"."mailings"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "deliveries_once" ON "messages"."deliveries" USING btree ("person_id","mailing_id");--> statement-breakpoint
CREATE INDEX "deliveries_in_order" ON "messages"."deliveries" USING btree ("mailing_id","position");--> statement-breakpoint
CREATE INDEX "deliveries_by_letter" ON "messages"."deliveries" USING btree ("letter_id");--> statement-breakpoint
CREATE INDEX "mailings_by_author" ON "messages"."mailings" USING btree ("author_id","created_at","id");--> statement-breakpoint
CREATE INDEX "mailings_unsent" ON "messages"."mailings" USING btree ("send_at") WHERE "messages"."mailings"."state" <> 'sent';