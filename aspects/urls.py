"""The reference's routes."""

from django.urls import path

from aspects.views import api, browse, entry, overviews, pictures, rules, seen

urlpatterns = [
    path("pictures/<str:name>/<str:file>", pictures.picture, name="picture"),
    path("aspects/", browse.sign_list, name="signs"),
    path("aspects/main-aspects/", overviews.main_aspects, name="main-aspects"),
    path("aspects/kinds/<slug:kind_id>/", overviews.kind_page, name="kind"),
    path("aspects/sheets/<slug:chapter_id>/", overviews.chapter_sheet, name="chapter-sheet"),
    path("aspects/<slug:sign_id>/", entry.sign_page, name="sign"),
    path("api/v1/aspects/", api.aspects, name="api-aspects"),
    path("api/v1/search/", api.search, name="api-search"),
    path("seen/", seen.what_did_i_see, name="seen"),
    path("rules/", rules.page_list, name="rules"),
    path("rules/<slug:page_id>/", rules.rule_page, name="rule"),
    path("figures/<slug:number>.png", pictures.figure, name="figure"),
]
