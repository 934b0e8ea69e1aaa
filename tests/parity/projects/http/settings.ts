// Nothing may look at the request before the view does.
export const MIDDLEWARE = [];
