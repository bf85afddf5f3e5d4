base: edge
protocol: {name: @NAME@}
