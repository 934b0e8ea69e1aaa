from django.urls import path

from . import views

urlpatterns = [
    path("jobs/<int:number>/", views.job),
    path("jobs/<int:number>/invoice/", views.invoice),
    path("jobs/<int:number>/estimate/", views.estimate),
    path("parts/<slug:name>/", views.part),
    path("api/jobs/<int:number>/", views.api_job),
    path("api/jobs/<int:number>/estimate/", views.estimate),
]

handler400 = views.bad_request
handler403 = views.forbidden
handler404 = views.not_found
handler500 = views.crashed
