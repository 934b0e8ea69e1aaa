const menu = document.querySelector("#size");
const year = 365 * 24 * 60 * 60;

menu.addEventListener("change", () => {
  document.cookie =
    `per_page=${menu.value}; path=/; max-age=${year}`;
  location.assign("/records/");
});
