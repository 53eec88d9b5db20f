CREATE SCHEMA "books";
--> statement-breakpoint
CREATE TABLE "books"."books" (
	"id" uuid PRIMARY KEY NOT NULL,
	"title" text NOT NULL,
	"borrower_id" uuid,
	"version" integer DEFAULT 1 NOT NULL
);
--> statement-breakpoint
CREATE INDEX "books_by_borrower" ON "books"."books" USING btree ("borrower_id");