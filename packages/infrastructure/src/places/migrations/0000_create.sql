CREATE SCHEMA "places";
--> statement-breakpoint
CREATE TABLE "places"."installations" (
	"source" text PRIMARY KEY NOT NULL,
	"edition" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "places"."places" (
	"code" text PRIMARY KEY NOT NULL,
	"parent_code" text,
	"name" text NOT NULL,
	"translations" jsonb NOT NULL,
	"alpha3" text,
	"numeric_code" text,
	"display_order" integer NOT NULL,
	"active" boolean NOT NULL,
	"billing" boolean NOT NULL,
	"shipping" boolean NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
ALTER TABLE "places"."places" ADD CONSTRAINT "places_parent_code_places_code_fk" FOREIGN KEY ("parent_code") REFERENCES "places"."places"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "places_by_parent" ON "places"."places" USING btree ("parent_code");
CALL kernel.announce_changes('places.places', 'code');
