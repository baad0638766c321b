import django.db.models.deletion
import uuid
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
    ]

    operations = [
        migrations.CreateModel(
            name='Sample',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('text', models.CharField(default='', max_length=40)),
                ('created', models.DateTimeField(auto_now_add=True)),
                ('touched', models.DateTimeField(auto_now=True)),
                ('day', models.DateField(null=True)),
                ('time', models.TimeField(null=True)),
                ('span', models.DurationField(null=True)),
                ('money', models.DecimalField(decimal_places=4, max_digits=12, null=True)),
                ('real', models.FloatField(null=True)),
                ('large', models.BigIntegerField(null=True)),
                ('flag', models.BooleanField(null=True)),
                ('blob', models.BinaryField(null=True)),
                ('data', models.JSONField(null=True)),
                ('address', models.GenericIPAddressField(null=True)),
                ('parent', models.ForeignKey(null=True, on_delete=django.db.models.deletion.CASCADE, to='sampler.sample')),
            ],
        ),
        migrations.CreateModel(
            name='Tag',
            fields=[
                ('id', models.UUIDField(default=uuid.uuid4, primary_key=True, serialize=False)),
            ],
        ),
        migrations.CreateModel(
            name='Special',
            fields=[
                ('sample_ptr', models.OneToOneField(auto_created=True, on_delete=django.db.models.deletion.CASCADE, parent_link=True, primary_key=True, serialize=False, to='sampler.sample')),
                ('note', models.TextField(default='')),
            ],
            bases=('sampler.sample',),
        ),
        migrations.AddField(
            model_name='sample',
            name='tags',
            field=models.ManyToManyField(to='sampler.tag'),
        ),
    ]
