"""Every address of the office."""

from django.urls import path

from hullrule.web.views import accounts, administration, approval, errors, files, letters, review, ships, uploading

urlpatterns = [
    path("", ships.ships, name="ships"),
    path("static/<str:name>", files.static, name="static"),
    path("sign-in/", accounts.SignIn.as_view(), name="sign-in"),
    path("sign-out/", accounts.SignOut.as_view(), name="sign-out"),
    path("password/", accounts.ChangePassword.as_view(), name="password"),
    path("password/<uidb64>/<token>/", accounts.SetPassword.as_view(), name="set-password"),
    path("first-administrator/<token>/", accounts.first_administrator, name="first-administrator"),
    path("starter/", uploading.starter, name="starter"),
    path("uploads/", uploading.uploads, name="uploads"),
    path("uploads/<uuid:upload_id>/", uploading.upload, name="upload"),
    path("jobs/<uuid:job_id>/", uploading.job, name="job"),
    path("checks/<uuid:upload_id>/view", files.report_view, name="report-view"),
    path("checks/<uuid:upload_id>/inputs/<path:name>", files.document, name="document"),
    path("checks/<uuid:upload_id>/files/<str:name>", files.output, name="output"),
    path("papers/<uuid:job_id>/<str:name>", files.paper, name="paper"),
    path("cases/<uuid:upload_id>/", ships.summary, name="case"),
    path("cases/<uuid:upload_id>/report/", ships.report, name="report"),
    path("cases/<uuid:upload_id>/changes/", ships.changes, name="changes"),
    path("cases/<uuid:upload_id>/changes.csv", files.changes, name="changes-csv"),
    path("cases/<uuid:upload_id>/review/", review.queue, name="review"),
    path("cases/<uuid:upload_id>/letters/", letters.letters, name="letters"),
    path("cases/<uuid:upload_id>/replies/", letters.replies, name="replies"),
    path("cases/<uuid:upload_id>/approval/", approval.approval, name="approval"),
    path("cases/<uuid:upload_id>/trail/", approval.trail, name="trail"),
    path("ledgers/", approval.ledgers, name="ledgers"),
    path("accounts/", administration.accounts, name="accounts"),
    path("accounts/<int:account_id>/", administration.account, name="account"),
    path("yards/", administration.yards, name="yards"),
    path("yards/<int:yard_id>/", administration.yard, name="yard"),
    path("editions/", administration.editions, name="editions"),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
