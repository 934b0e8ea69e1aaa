from django.db import models


class Publisher(models.Model):
    name = models.CharField(max_length=20, unique=True)
    city = models.CharField(max_length=20, null=True, blank=True)

    class Meta:
        ordering = ["name"]


class Author(models.Model):
    name = models.CharField(max_length=20)
    email = models.EmailField(blank=True)
    mentor = models.ForeignKey("self", on_delete=models.SET_NULL, null=True, blank=True, related_name="pupils")

    def __str__(self):
        return self.name


class Tag(models.Model):
    name = models.SlugField()


class Book(models.Model):
    title = models.CharField(max_length=20)
    pages = models.PositiveIntegerField(default=0)
    stock = models.IntegerField(null=True, blank=True)
    price = models.DecimalField(max_digits=6, decimal_places=2, default=0)
    rating = models.FloatField(null=True, blank=True)
    in_print = models.BooleanField(default=True)
    status = models.CharField(max_length=1, choices={"d": "Draft", "p": "Published"}, default="d")
    published_on = models.DateField(null=True, blank=True)
    added_at = models.DateTimeField(auto_now_add=True)
    publisher = models.ForeignKey(Publisher, on_delete=models.CASCADE)
    author = models.ForeignKey(Author, on_delete=models.CASCADE, null=True, blank=True, related_name="books")
    tags = models.ManyToManyField(Tag, blank=True)

    class Meta:
        unique_together = [("title", "publisher")]


class Review(models.Model):
    book = models.ForeignKey(Book, on_delete=models.CASCADE)
    stars = models.SmallIntegerField()


class Profile(models.Model):
    author = models.OneToOneField(Author, on_delete=models.PROTECT)
    bio = models.TextField(blank=True)
    extra = models.JSONField(null=True, blank=True)
