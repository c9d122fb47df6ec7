// Every page works without this. It passes links into the report, and spares a hopeless upload.

const report = document.getElementById("report");
const follow = () => location.hash && report.contentWindow.location.replace(report.src + location.hash);
if (report) {
  follow();
  addEventListener("hashchange", follow);
}

for (const input of document.querySelectorAll("input[data-limit]")) {
  input.addEventListener("change", () => {
    const isTooLarge = input.files[0]?.size > input.dataset.limit * 2 ** 20;
    input.setCustomValidity(isTooLarge ? `The file is larger than the limit of ${input.dataset.limit} MiB.` : "");
    input.reportValidity();
  });
  input.form.addEventListener("submit", (event) => event.submitter?.replaceChildren("Uploading…"));
}
