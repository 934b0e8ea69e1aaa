TIME_ZONE = "Asia/Tokyo"
