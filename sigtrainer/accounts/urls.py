"""The routes under /account/."""

from django.contrib.auth.views import LogoutView
from django.urls import path

from sigtrainer.accounts import administration, closure, erasing, views

urlpatterns = [
    path("", views.account, name="account"),
    path("sign-in/", views.SignIn.as_view(), name="sign-in"),
    path("sign-up/", views.sign_up, name="sign-up"),
    path("sign-out/", LogoutView.as_view(next_page="account"), name="sign-out"),
    path("password/", views.ChangePassword.as_view(), name="password"),
    path("data/", views.download, name="download-data"),
    path("delete/", views.delete, name="delete-data"),
    path("set-up/", administration.set_up, name="set-up"),
    path("reference/", closure.close_reference, name="close-reference"),
    path("people/", administration.people, name="people"),
    path("people/<int:user_id>/", administration.appoint, name="appoint"),
    path("people/<int:user_id>/password/", administration.reset_password, name="reset-password"),
    path("people/<int:person_id>/erase/", erasing.erase, name="erase-records"),
    path("people/former/", erasing.former_candidates, name="former-candidates"),
    path("people/former/<int:person_id>/", erasing.erase, {"former": True}, name="erase-former"),
]
