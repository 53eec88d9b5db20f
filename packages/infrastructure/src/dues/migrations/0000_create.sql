CREATE SCHEMA "dues";
--> statement-breakpoint
CREATE TABLE "dues"."periods" (
	"id" uuid PRIMARY KEY NOT NULL,
	"subscription_id" uuid NOT NULL,
	"starts_on" date NOT NULL,
	"ends_on" date NOT NULL,
	"settled" boolean NOT NULL,
	"waiver" text,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "periods_once" UNIQUE("subscription_id","starts_on")
);
--> statement-breakpoint
CREATE TABLE "dues"."plans" (
	"id" uuid PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"price" jsonb NOT NULL,
	"household_price" jsonb,
	"months" integer NOT NULL,
	"year_starts" text,
	"cut_off" text,
	"grace_days" integer NOT NULL,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "dues"."subscriptions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"person_id" uuid NOT NULL,
	"plan_id" uuid NOT NULL,
	"household_rate" boolean NOT NULL,
	"member_since" date,
	"credited_until" date,
	"cancelled" boolean NOT NULL,
	"paid_until" date,
	"grace_until" date,
	"owes" boolean NOT NULL,
	"bill_from" date,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "subscriptions_one_each" UNIQUE("person_id")
);
--> statement-breakpoint
ALTER TABLE "dues"."periods" ADD CONSTRAINT "periods_subscription_id_subscriptions_id_fk" FOREIGN KEY ("subscription_id") REFERENCES "dues"."subscriptions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "dues"."subscriptions" ADD CONSTRAINT "subscriptions_plan" FOREIGN KEY ("plan_id") REFERENCES "dues"."plans"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "subscriptions_by_end" ON "dues"."subscriptions" USING btree ("paid_until","id");--> statement-breakpoint
CREATE INDEX "subscriptions_due" ON "dues"."subscriptions" USING btree ("bill_from");