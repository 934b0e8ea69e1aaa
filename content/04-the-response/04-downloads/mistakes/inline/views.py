import csv
from io import BytesIO, StringIO

from django.http import FileResponse, HttpResponse

CREWS = [("Mallard", "7:42"), ("Oar, Else", "7:55"), ('The "B" Team', "8:10")]


def results(request):
    response = HttpResponse(content_type="text/csv; charset=utf-8")
    response.headers["Content-Disposition"] = 'attachment; filename="results.csv"'
    writer = csv.writer(response)
    writer.writerow(["crew", "time"])
    writer.writerows(CREWS)
    return response


def rules(request):
    file = BytesIO("Keep to the right bank.".encode())
    return FileResponse(file, as_attachment=True, filename="règlement.txt")


def bow_number(request, number):
    svg = f"""<svg xmlns="http://www.w3.org/2000/svg" width="120" height="80">
  <rect width="120" height="80" rx="10" fill="gold"/>
  <text x="60" y="58" font-size="52" text-anchor="middle">{number}</text>
</svg>"""
    return HttpResponse(svg, content_type="image/svg+xml")


def entry_form(request):
    crew = request.GET.get("crew", "")
    rowers = request.GET.getlist("rower")
    text = StringIO()
    csv.writer(text).writerows([("seat", "rower"), *enumerate(rowers, start=1)])
    file = BytesIO(text.getvalue().encode())
    return FileResponse(file, filename=f"{crew or 'entry'}.csv")
