document.querySelector("#size").addEventListener("change", (event) => {
  const year = 365 * 24 * 60 * 60;
  document.cookie = `per_page=${event.target.value}; path=/; max-age=${year}; samesite=lax`;
  location.assign("/records/");
});
