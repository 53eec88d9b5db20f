CREATE SCHEMA "clients";
--> statement-breakpoint
CREATE TABLE "clients"."clients" (
	"id" uuid PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"status" text NOT NULL,
	"parent_id" uuid,
	"responsible_id" uuid,
	"address" jsonb,
	"email" text,
	"phone" text,
	"mobile" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"changed_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	"folded_code" text GENERATED ALWAYS AS (kernel.fold(code)) STORED,
	"folded_text" text GENERATED ALWAYS AS (kernel.fold(code || ' ' || name || ' ' || coalesce(email, '')
        || ' ' || coalesce(address ->> 'street', '') || ' ' || coalesce(address ->> 'postalCode', '')
        || ' ' || coalesce(address ->> 'city', '') || ' ' || coalesce(phone, '') || ' ' || coalesce(mobile, '')
        || ' ' || translate(coalesce(phone, '') || ',' || coalesce(mobile, ''), ' ()./-', ''))) STORED
);
--> statement-breakpoint
ALTER TABLE "clients"."clients" ADD CONSTRAINT "clients_parent" FOREIGN KEY ("parent_id") REFERENCES "clients"."clients"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "clients_one_code" ON "clients"."clients" USING btree ("folded_code");--> statement-breakpoint
CREATE INDEX "clients_by_parent" ON "clients"."clients" USING btree ("parent_id");--> statement-breakpoint
CREATE INDEX "clients_by_responsible" ON "clients"."clients" USING btree ("responsible_id");