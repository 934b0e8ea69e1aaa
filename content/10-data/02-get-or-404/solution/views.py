from django.shortcuts import get_list_or_404, get_object_or_404, redirect, render

from .forms import ToolForm
from .models import Tool


def home(request):
    return render(request, "home.html")


def careless_tool(request, pk):
    tool = Tool.objects.get(pk=pk)
    return render(request, "tool.html", {"tool": tool})


def tool(request, pk):
    tool = get_object_or_404(Tool.objects.filter(retired=False), pk=pk)
    return render(request, "tool.html", {"tool": tool})


def shelf(request, name):
    tools = get_list_or_404(Tool, shelf=name, retired=False)
    return render(request, "tools.html", {"tools": tools})


def donate(request):
    form = ToolForm(request.POST) if request.method == "POST" else ToolForm()
    if form.is_valid():
        tool = Tool.objects.create(**form.cleaned_data)
        return redirect(tool)
    return render(request, "donate.html", {"form": form})


def find(request):
    tools = get_list_or_404(Tool, name__iexact=request.GET.get("name", ""), retired=False)
    if len(tools) == 1:
        return redirect(tools[0])
    return render(request, "tools.html", {"tools": tools})
