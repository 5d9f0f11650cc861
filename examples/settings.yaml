Status: [draft, on-hold, done]
Priority:
  LOW: 1
  NORMAL: 2
  HIGH: 3
