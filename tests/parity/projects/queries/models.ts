import * as models from "mini/db/models";

export class Publisher extends models.Model.with({
  name: new models.CharField({ maxLength: 20, unique: true }),
  city: new models.CharField({ maxLength: 20, null: true, blank: true }),
}) {
  static meta = { ordering: ["name"] };
}

export class Author extends models.Model.with({
  name: new models.CharField({ maxLength: 20 }),
  email: new models.EmailField({ blank: true }),
  mentor: new models.ForeignKey("self", { onDelete: models.SET_NULL, null: true, blank: true, relatedName: "pupils" }),
}) {
  toString() {
    return this.name;
  }
}

export class Tag extends models.Model {
  static fields = { name: new models.SlugField() };
}

export class Book extends models.Model.with({
  title: new models.CharField({ maxLength: 20 }),
  pages: new models.PositiveIntegerField({ default: 0 }),
  stock: new models.IntegerField({ null: true, blank: true }),
  price: new models.DecimalField({ maxDigits: 6, decimalPlaces: 2, default: 0 }),
  rating: new models.FloatField({ null: true, blank: true }),
  inPrint: new models.BooleanField({ default: true }),
  status: new models.CharField({ maxLength: 1, choices: { d: "Draft", p: "Published" }, default: "d" }),
  publishedOn: new models.DateField({ null: true, blank: true }),
  addedAt: new models.DateTimeField({ autoNowAdd: true }),
  publisher: new models.ForeignKey(Publisher, { onDelete: models.CASCADE }),
  author: new models.ForeignKey(Author, { onDelete: models.CASCADE, null: true, blank: true, relatedName: "books" }),
  tags: new models.ManyToManyField(Tag, { blank: true }),
}) {
  static meta = { uniqueTogether: [["title", "publisher"]] };
}

export class Review extends models.Model {
  static fields = {
    book: new models.ForeignKey(Book, { onDelete: models.CASCADE }),
    stars: new models.SmallIntegerField(),
  };
}

export class Profile extends models.Model.with({
  author: new models.OneToOneField(Author, { onDelete: models.PROTECT }),
  bio: new models.TextField({ blank: true }),
  extra: new models.JSONField({ null: true, blank: true }),
}) {}
