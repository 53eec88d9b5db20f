CREATE SCHEMA "orders";
--> statement-breakpoint
CREATE TABLE "orders"."baskets" (
	"holder" text PRIMARY KEY NOT NULL,
	"touched_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "orders"."counters" (
	"name" text PRIMARY KEY NOT NULL,
	"last" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "orders"."basket_items" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "orders"."basket_items_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"holder" text NOT NULL,
	"product_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	"former_price" jsonb,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "basket_items_once" UNIQUE("holder","product_id")
);
--> statement-breakpoint
CREATE TABLE "orders"."orders" (
	"id" uuid PRIMARY KEY NOT NULL,
	"number" integer NOT NULL,
	"person_id" uuid,
	"client_id" uuid,
	"recipient" text,
	"address" jsonb,
	"note" text,
	"lines" jsonb NOT NULL,
	"total" jsonb NOT NULL,
	"state" text NOT NULL,
	"payment_method" text,
	"payment_reference" text,
	"placed_at" timestamp (3) with time zone NOT NULL,
	"paid_at" timestamp (3) with time zone,
	"fulfilled_at" timestamp (3) with time zone,
	"cancelled_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "orders_number_unique" UNIQUE("number"),
	CONSTRAINT "orders_one_customer" CHECK (("orders"."orders"."person_id" is null) <> ("orders"."orders"."client_id" is null))
);
--> statement-breakpoint
ALTER TABLE "orders"."basket_items" ADD CONSTRAINT "basket_items_holder_baskets_holder_fk" FOREIGN KEY ("holder") REFERENCES "orders"."baskets"("holder") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "baskets_by_age" ON "orders"."baskets" USING btree ("touched_at");--> statement-breakpoint
CREATE INDEX "basket_items_by_product" ON "orders"."basket_items" USING btree ("product_id");--> statement-breakpoint
CREATE INDEX "orders_by_person" ON "orders"."orders" USING btree ("person_id");--> statement-breakpoint
CREATE INDEX "orders_by_client" ON "orders"."orders" USING btree ("client_id");--> statement-breakpoint
CREATE INDEX "orders_by_state" ON "orders"."orders" USING btree ("state","number");--> statement-breakpoint
CREATE INDEX "orders_by_payment" ON "orders"."orders" USING btree ("paid_at");