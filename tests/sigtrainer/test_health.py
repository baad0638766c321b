from django.db import OperationalError, connection

from aspects.models import Edition


def test_a_ready_site_is_ok_at_any_host_for_one_query(db, client, django_assert_num_queries):
    with django_assert_num_queries(1):
        response = client.get("/health/", headers={"Host": "web-3.example.org"})
    assert (response.status_code, response.json()) == (200, {"status": "ok"})
    assert response["Cache-Control"] == "no-store"
    assert not response.cookies


def test_a_site_without_its_catalogue_is_unavailable(db, client):
    Edition.objects.all().delete()
    assert client.get("/health/").status_code == 503


def test_a_database_that_fails_is_unavailable_and_only_the_log_says_why(db, client, caplog):
    def fail(*query):
        raise OperationalError("the connection is closed")

    with connection.execute_wrapper(fail):
        response = client.get("/health/")
    assert (response.status_code, response.json()) == (503, {"status": "unavailable"})
    assert "the connection is closed" in caplog.text
