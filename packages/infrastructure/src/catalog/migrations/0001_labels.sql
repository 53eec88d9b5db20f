CREATE TABLE "catalog"."labels" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"name" text NOT NULL,
	CONSTRAINT "labels_once" UNIQUE("kind","name")
);
--> statement-breakpoint
ALTER TABLE "catalog"."products" ADD COLUMN "tax_rate" double precision;--> statement-breakpoint
INSERT INTO "catalog"."labels" ("id", "kind", "name")
SELECT gen_random_uuid(), "kind", "name" FROM (
  SELECT 'brand' AS "kind", "brand" AS "name" FROM "catalog"."products"
  UNION SELECT 'type', "type" FROM "catalog"."products"
) AS used WHERE "name" IS NOT NULL;
