export const TIME_ZONE = "Asia/Tokyo";
