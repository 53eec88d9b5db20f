CREATE SCHEMA "cards";
--> statement-breakpoint
CREATE TABLE "cards"."checkouts" (
	"id" uuid PRIMARY KEY NOT NULL,
	"bill_id" uuid NOT NULL,
	"amount" bigint NOT NULL,
	"currency" text NOT NULL,
	"label" text NOT NULL,
	"return_url" text NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"state" text NOT NULL,
	"session_reference" text,
	"url" text,
	"payment_reference" text,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "checkouts_session_reference_unique" UNIQUE("session_reference"),
	CONSTRAINT "checkouts_payment_reference_unique" UNIQUE("payment_reference")
);
--> statement-breakpoint
CREATE TABLE "cards"."keys" (
	"id" text PRIMARY KEY NOT NULL,
	"sealed_secret_key" text NOT NULL,
	"sealed_signing_secret" text
);
--> statement-breakpoint
CREATE TABLE "cards"."refunds" (
	"id" uuid PRIMARY KEY NOT NULL,
	"checkout_id" uuid NOT NULL,
	"amount" bigint NOT NULL,
	"state" text NOT NULL,
	"vendor_reference" text,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "refunds_vendor_reference_unique" UNIQUE("vendor_reference")
);
--> statement-breakpoint
ALTER TABLE "cards"."refunds" ADD CONSTRAINT "refunds_checkout_id_checkouts_id_fk" FOREIGN KEY ("checkout_id") REFERENCES "cards"."checkouts"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "checkouts_by_bill" ON "cards"."checkouts" USING btree ("bill_id");--> statement-breakpoint
CREATE INDEX "checkouts_by_state" ON "cards"."checkouts" USING btree ("state");--> statement-breakpoint
CREATE INDEX "refunds_by_checkout" ON "cards"."refunds" USING btree ("checkout_id");--> statement-breakpoint
CREATE INDEX "refunds_by_state" ON "cards"."refunds" USING btree ("state");