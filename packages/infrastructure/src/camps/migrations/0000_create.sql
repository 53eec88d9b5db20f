CREATE SCHEMA "camps";
--> statement-breakpoint
CREATE TABLE "camps"."camps" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"website" text,
	"contact" text,
	"former_names" jsonb NOT NULL,
	"lead_ids" uuid[] NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "camps_lead_count" CHECK (cardinality("camps"."camps"."lead_ids") between 1 and 5)
);
--> statement-breakpoint
CREATE TABLE "camps"."seasons" (
	"id" uuid PRIMARY KEY NOT NULL,
	"camp_id" uuid NOT NULL,
	"year" integer NOT NULL,
	"state" text NOT NULL,
	"size" integer,
	"needs" text,
	"reason" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "seasons_one_a_year" UNIQUE("camp_id","year")
);
--> statement-breakpoint
ALTER TABLE "camps"."seasons" ADD CONSTRAINT "seasons_camp_id_camps_id_fk" FOREIGN KEY ("camp_id") REFERENCES "camps"."camps"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "camps_one_name" ON "camps"."camps" USING btree (kernel.fold("name")) WHERE "camps"."camps"."name" not like '%[…]%';

CALL kernel.announce_changes('camps.camps', 'id');
CALL kernel.announce_changes('camps.seasons', 'id');
