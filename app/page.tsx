export default function Home() { return <h1>Roundtrip</h1>; }
