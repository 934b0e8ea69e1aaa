def announce(get_response):
    """Prints the moment at which the response comes back from the view."""

    def middleware(request):
        response = get_response(request)
        print("The view has returned")
        return response

    return middleware
