export const unplanted = { "A product's id": ['orders.daily_sales.product_id'] };
