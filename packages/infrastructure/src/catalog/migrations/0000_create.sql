CREATE SCHEMA "catalog";
--> statement-breakpoint
CREATE TABLE "catalog"."pictures" (
	"product_id" uuid PRIMARY KEY NOT NULL,
	"content" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "catalog"."products" (
	"id" uuid PRIMARY KEY NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"translations" jsonb NOT NULL,
	"brand" text,
	"type" text,
	"price" jsonb NOT NULL,
	"stock" integer,
	"has_picture" boolean NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	"version" integer DEFAULT 1 NOT NULL,
	CONSTRAINT "products_stock_not_negative" CHECK ("catalog"."products"."stock" >= 0)
);
--> statement-breakpoint
ALTER TABLE "catalog"."pictures" ADD CONSTRAINT "pictures_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "catalog"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "products_one_code" ON "catalog"."products" USING btree (kernel.fold("code")) WHERE "catalog"."products"."deleted_at" is null;

CALL kernel.announce_changes('catalog.products', 'id');
