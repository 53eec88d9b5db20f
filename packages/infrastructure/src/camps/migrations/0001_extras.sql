CREATE TABLE "camps"."enquiries" (
	"id" uuid PRIMARY KEY NOT NULL,
	"camp_id" uuid NOT NULL,
	"sender_id" uuid NOT NULL,
	"text" text NOT NULL,
	"shows_address" boolean NOT NULL,
	"sent_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "camps"."pictures" (
	"id" uuid PRIMARY KEY NOT NULL,
	"camp_id" uuid NOT NULL,
	"content" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "camps"."settings" (
	"id" text PRIMARY KEY NOT NULL,
	"public_year" integer,
	"open_years" jsonb,
	"name_lock_on" date,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "camps"."camps" ADD COLUMN "picture_ids" uuid[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "camps"."enquiries" ADD CONSTRAINT "enquiries_camp_id_camps_id_fk" FOREIGN KEY ("camp_id") REFERENCES "camps"."camps"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "camps"."pictures" ADD CONSTRAINT "pictures_camp_id_camps_id_fk" FOREIGN KEY ("camp_id") REFERENCES "camps"."camps"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "enquiries_by_camp" ON "camps"."enquiries" USING btree ("camp_id","sent_at","id");--> statement-breakpoint
CREATE INDEX "enquiries_by_sender" ON "camps"."enquiries" USING btree ("sender_id","camp_id","sent_at");--> statement-breakpoint
ALTER TABLE "camps"."camps" ADD CONSTRAINT "camps_picture_count" CHECK (cardinality("camps"."camps"."picture_ids") <= 5);