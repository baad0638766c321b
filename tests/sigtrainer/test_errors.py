def test_an_address_with_too_many_parameters_gets_a_clear_refusal(client, db, settings):
    response = client.get("/aspects/?" + "a=1&" * (settings.DATA_UPLOAD_MAX_NUMBER_FIELDS + 1))
    assert response.status_code == 400
    assert "Zahtjev se ne može pročitati" in response.text
