import { GZipMiddleware } from "../../middleware/gzip";
import { middlewareDecorator, type ViewDecorator } from "./make-decorator";

/** Compresses this view's responses of 200 bytes or more, for clients that accept gzip. */
export const gzipPage: ViewDecorator = middlewareDecorator("gzip_page", GZipMiddleware);
