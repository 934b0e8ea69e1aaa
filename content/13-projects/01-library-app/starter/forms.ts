import * as forms from "mini/forms";
import { Book, Publisher } from "./models";

export class PublisherForm extends forms.ModelForm<Publisher> {
  static meta = { model: Publisher, fields: ["name", "city"] };
}

export class BookForm extends forms.ModelForm<Book> {
  static meta = { model: Book, fields: ["title", "author", "year", "publisher"] };
}
