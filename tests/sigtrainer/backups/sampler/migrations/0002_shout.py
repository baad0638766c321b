from django.db import migrations, models


def shout(apps, schema_editor):
    for sample in apps.get_model("sampler", "Sample").objects.all():
        type(sample).objects.filter(pk=sample.pk).update(loud=sample.text.upper()[:40])


class Migration(migrations.Migration):
    dependencies = [("sampler", "0001_initial")]
    operations = [
        migrations.AddField("sample", "loud", models.CharField(max_length=50, default="")),
        migrations.RunPython(shout, migrations.RunPython.noop),
        migrations.AlterField("sample", "loud", models.CharField(max_length=40, default="")),
    ]
