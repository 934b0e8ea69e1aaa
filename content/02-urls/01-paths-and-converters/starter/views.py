from django.http import HttpResponse


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


def episode(request, show, number):
    return plain(f"{show}, episode {number}. Next: {number + 1}")


def show_page(request, show):
    return plain(f"All about the show called {show}")


def new_shows(request):
    return plain("New this week: Night Owls")


def presenter(request, name):
    return plain(f"Presenter: {name}")


def recording(request, key):
    return plain(f"Recording {key}")


def archive(request, rest):
    return plain(f"From the archive: {rest}")


def by_year(request, year):
    return plain(f"Playlists of {year}, {2030 - year} years before 2030")


def by_mood(request, mood):
    return plain(f"Playlists that feel {mood}")


def shuffle(request):
    return plain("A playlist at random")


def playlist_file(request, location):
    return plain(f"The file at {location}")
